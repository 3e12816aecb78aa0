#!/usr/bin/env node
import { loadBundle } from "./bundle.ts";

process.exitCode = await loadBundle().program.runCli(process.argv.slice(2));
