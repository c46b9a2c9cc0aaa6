version: 1
ignore: [examples, templates]

# The layers of the validator, lowest first. docs/architecture.md says what each is for.
components:
  - name: model
    in: validator/src/model/**
  - name: workspace
    in: validator/src/workspace/**
    may_depend_on: [model]
  - name: markdown
    in: validator/src/markdown/**
    may_depend_on: [model, workspace]
  - name: code
    in: validator/src/code/**
    may_depend_on: [model, workspace]
  - name: formats
    in: validator/src/formats/**
    may_depend_on: [model, workspace, markdown, code]
  - name: rules
    in: validator/src/rules/**
    may_depend_on: [model, workspace, markdown, code, formats]
  - name: report
    in: validator/src/report/**
    may_depend_on: [model]
  - name: trace
    in: validator/src/trace/**
    may_depend_on: [model, workspace, markdown, code, formats, rules, report]
  - name: check
    in: validator/src/check/**
    may_depend_on: [model, workspace, markdown, formats, rules, report, trace]
  - name: features
    in: validator/src/{capabilities,compose,docindex,knowledge,review}/**
    may_depend_on: [model, workspace, markdown, code, formats, rules, report, trace, check]
  - name: entry-points
    in: [validator/src/cli/**, validator/src/mcp/**, validator/src/library.ts]
    may_depend_on: [model, workspace, formats, report, trace, check, features]
  - name: development
    in: ['validator/{bench,pages,scripts,test}/**', validator/*.js, '*.mjs', hooks/**]
    may_depend_on:
      [model, workspace, markdown, code, formats, rules, report, trace, check, features, entry-points]
