name: specgraph
description: Check specs, task lists and capability maps, and annotate the lines of a pull request.
inputs:
  paths:
    description: Spec files or folders, one a line. By default every spec.
    default: ''
  strict:
    description: Fail on a warning too.
    default: 'false'
  baseline:
    description: A baseline file whose findings are left out.
    default: ''
  since:
    description: Report only the specs that changed or broke since this git ref. Needs a checkout with fetch-depth 0.
    default: ''
  working-directory:
    description: The project's folder.
    default: .
runs:
  using: composite
  steps:
    - shell: bash
      working-directory: ${{ inputs.working-directory }}
      env:
        PATHS: ${{ inputs.paths }}
        STRICT: ${{ inputs.strict }}
        BASELINE: ${{ inputs.baseline }}
        SINCE: ${{ inputs.since }}
      run: |
        args=(--format github)
        if [ "$STRICT" = true ]; then args+=(--strict); fi
        if [ -n "$BASELINE" ]; then args+=(--baseline "$BASELINE"); fi
        if [ -n "$SINCE" ]; then args+=(--since "$SINCE"); fi
        args+=(--)
        while IFS= read -r path; do
          if [ -n "$path" ]; then args+=("$path"); fi
        done <<<"$PATHS"
        node "$GITHUB_ACTION_PATH/bin/specgraph" validate "${args[@]}"
