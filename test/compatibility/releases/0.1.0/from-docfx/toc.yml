- name: Manual
  href: articles/
- name: Reference
  href: reference/
