#!/usr/bin/env node
// The root package's command. An install from git has no apps/, only what prepare.js laid out.
import { existsSync } from 'node:fs';

const inCheckout = new URL('../apps/cli/bin/hydrofront.js', import.meta.url);
await import(existsSync(inCheckout) ? inCheckout.href : '../dist/bin/hydrofront.js');
