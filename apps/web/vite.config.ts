import type * as Product from "@app/domain/product"
import tailwindcss from "@tailwindcss/vite"
import react from "@vitejs/plugin-react"
import { defineConfig, type Plugin, runnerImport } from "vite"

// Vite writes a tag's children as they are.
const escaped = (text: string) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;")

// Vite leaves a config's imports to Node, and Node 20 can't read the domain's TypeScript.
const productTitle: Plugin = {
  name: "product-title",
  transformIndexHtml: () =>
    runnerImport<typeof Product>("@app/domain/product", { root: import.meta.dirname }).then(
      ({ module }) => [{ tag: "title", children: escaped(module.productName), injectTo: "head" }],
    ),
}

const server = process.env.API_URL ?? "http://127.0.0.1:3000"

export default defineConfig({
  plugins: [react(), tailwindcss(), productTitle],
  build: {
    // The content security policy refuses a font in a `data:` URL.
    assetsInlineLimit: 0,
    // React DOM, Effect and the router alone come to about 600 kB before compression.
    chunkSizeWarningLimit: 715,
    // Every browser that runs the app preloads modules by itself.
    modulePreload: { polyfill: false },
    rolldownOptions: {
      optimization: { inlineConst: { mode: "all", pass: 3 }, pifeForModuleWrappers: false },
      // Lets unused parts of Effect go, whose definitions read a property such as `Symbol.iterator`.
      treeshake: { propertyReadSideEffects: false, unknownGlobalSideEffects: false },
    },
  },
  // The server compares Origin with Host, so the proxy must not change the host.
  server: { proxy: { "^/(rpc|api/|health/)": { target: server, changeOrigin: false } } },
})
