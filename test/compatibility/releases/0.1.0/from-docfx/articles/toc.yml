- name: At sea
  items:
  - name: Mooring
    href: mooring.md
