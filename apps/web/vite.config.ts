import { productName } from "@app/domain/product"
import tailwindcss from "@tailwindcss/vite"
import react from "@vitejs/plugin-react"
import { defineConfig, type Plugin } from "vite"

const productTitle: Plugin = {
  name: "product-title",
  transformIndexHtml: () => [{ tag: "title", children: productName, injectTo: "head" }],
}

export default defineConfig({
  plugins: [react(), tailwindcss(), productTitle],
  // The content security policy refuses a font in a `data:` URL.
  build: { assetsInlineLimit: 0 },
  // The server compares Origin with Host, so the proxy must not change the host.
  server: {
    proxy: { "^/(rpc|api/|health/)": { target: process.env.API_URL, changeOrigin: false } },
  },
})
