apiRules:
- exclude:
    uidRegex: Secret
