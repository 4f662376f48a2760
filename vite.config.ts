import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { CONTENT_SECURITY_POLICY } from './src/cli/policy.ts';

/** Puts the policy in the page itself, so that it holds on any static host. Vite's dev server needs inline scripts. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(
      '<title>',
      `<meta http-equiv="Content-Security-Policy" content="${CONTENT_SECURITY_POLICY}" />\n    <title>`,
    ),
};

export default defineConfig({
  base: './',
  server: { host: 'localhost' },
  // A dependency that Vite met only once the worker asked for it would reload the page in the middle of a sync.
  optimizeDeps: { entries: ['index.html', 'src/workers/worker.ts'] },
  worker: { format: 'es' },
  build: { outDir: 'dist/page', assetsInlineLimit: 0, chunkSizeWarningLimit: 1000 },
  plugins: [
    react(),
    contentSecurityPolicy,
    VitePWA({
      manifest: false,
      injectRegister: false,
      workbox: {
        globPatterns: ['**/*.{html,js,css,svg,woff2,csv}'],
        clientsClaim: true,
        inlineWorkboxRuntime: true,
      },
    }),
  ],
});
