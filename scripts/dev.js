// Usage: node scripts/dev.js [VITE'S OPTION...]. Serves the page from its sources, with hot reload.
import { pathToFileURL } from 'node:url';
import { ensureDependencies } from './dependencies.js';
import { ROOT, toolPath } from './run.js';

ensureDependencies();
process.chdir(ROOT);
// Vite's command line runs in this process, so that whatever ends this one ends the server.
await import(pathToFileURL(toolPath('vite')).href);
