#!/usr/bin/env node
// Not built, so that it is there, and executable, when a package manager links the command.
// `run` is the same program, bundled so that it starts sooner: see build/bundle-run.js.
await import(process.argv[2] === 'run' ? '../dist/run-bundle.js' : '../dist/main.js');
