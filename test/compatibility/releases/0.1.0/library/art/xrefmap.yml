### YamlMime:XRefMap
references:
- uid: Charts.Chart
  name: Chart
  href: https://example.org/charts/Chart.html
