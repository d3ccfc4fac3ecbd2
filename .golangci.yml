version: "2"
linters:
  default: standard
  enable: [errorlint, exhaustive, gocritic, unconvert, wastedassign]
  settings:
    exhaustive:
      default-signifies-exhaustive: true
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
