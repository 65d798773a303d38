#!/usr/bin/env node
// Not built, so that it is there, and executable, when a package manager links the command.
import '../dist/main.js';
