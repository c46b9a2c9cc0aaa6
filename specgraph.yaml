version: 1
ignore: [examples, templates]

# The layers of the validator, lowest first. docs/architecture.md says what each is for.
components:
  - name: model
    in: validator/src/model/**
  - name: text
    in: validator/src/text/**
    may_depend_on: [model]
  - name: workspace
    in: validator/src/workspace/**
    may_depend_on: [model, text]
  - name: markdown
    in: validator/src/markdown/**
    may_depend_on: [model, text, workspace]
  - name: code
    in: validator/src/code/**
    may_depend_on: [model, text, workspace]
  - name: project
    in: validator/src/project/**
    may_depend_on: [model, text, workspace, markdown, code]
  - name: formats
    in: validator/src/formats/**
    may_depend_on: [model, text, workspace, markdown, code, project]
  - name: graph
    in: validator/src/graph/**
    may_depend_on: [model, text, workspace, markdown, code, project, formats]
  - name: rules
    in: validator/src/rules/**
    may_depend_on: [model, text, workspace, markdown, code, project, formats, graph]
  - name: report
    in: validator/src/report/**
    may_depend_on: [model, text]
  - name: check
    in: validator/src/check/**
    may_depend_on: [model, text, workspace, markdown, code, project, formats, graph, rules, report]
  - name: trace
    in: validator/src/features/trace/**
    may_depend_on:
      &core [model, text, workspace, markdown, code, project, formats, graph, rules, report, check]
  - name: capabilities
    in: validator/src/features/capabilities/**
    may_depend_on: *core
  - name: docindex
    in: validator/src/features/docindex/**
    may_depend_on: *core
  - name: knowledge
    in: validator/src/features/knowledge/**
    may_depend_on: *core
  - name: review
    in: validator/src/features/review/**
    may_depend_on: *core
  - name: link
    in: validator/src/features/link/**
    may_depend_on: *core
  - name: documents
    in: validator/src/features/documents/**
    may_depend_on: *core
  - name: scaffold
    in: validator/src/features/scaffold/**
    may_depend_on: *core
  - name: editor
    in: validator/src/features/editor/**
    may_depend_on: *core
  - name: entry-points
    in: ['validator/src/{cli,mcp,lsp}/**', validator/src/library.ts]
    may_depend_on:
      [
        model,
        text,
        workspace,
        markdown,
        code,
        project,
        formats,
        graph,
        rules,
        report,
        check,
        trace,
        capabilities,
        docindex,
        knowledge,
        review,
        link,
        documents,
        scaffold,
        editor,
      ]
  - name: development
    in: ['validator/{bench,pages,scripts,test}/**', 'validator/*.{js,mjs}', editors/**, hooks/**]
    may_depend_on:
      [
        model,
        text,
        workspace,
        markdown,
        code,
        project,
        formats,
        graph,
        rules,
        report,
        check,
        trace,
        capabilities,
        docindex,
        knowledge,
        review,
        link,
        documents,
        scaffold,
        editor,
        entry-points,
      ]
