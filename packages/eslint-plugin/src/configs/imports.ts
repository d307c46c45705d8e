import { createTypeScriptImportResolver } from "eslint-import-resolver-typescript"
import { importX } from "eslint-plugin-import-x"
import type { ConfigArray } from "typescript-eslint"

const everywhere = [
  { regex: "^vitest$", message: "Import from `@effect/vitest`, and run effects with `it.effect`." },
  { regex: "^@effect/schema", message: "Import `Schema` from `effect`." },
  {
    regex: "^@app/bench",
    message: "Nothing depends on the benchmarks. Move the code out of them.",
  },
]

const contracts = "(HttpApi(?!Builder|Client)\\w*|OpenApi|Multipart|Rpc(Group|Middleware|Schema)?)$"
const noIo = "The domain describes data and contracts. Do the rest in the server or the web app."

const directions = {
  "packages/domain/src": [
    { regex: "^(?!\\.|(effect|@effect/(rpc|platform|vitest))(/|$))", message: noIo },
    { regex: "^@effect/(platform|rpc)$", allowImportNamePattern: `^${contracts}`, message: noIo },
    { regex: `^@effect/(platform|rpc)/(?!${contracts})`, message: noIo },
  ],
  "packages/form": [
    { regex: "^@app/", message: "Forms know nothing of the app. Take a schema as an argument." },
  ],
  "apps/server": [
    { regex: "^@app/(?!domain/)", message: "Move what the server shares into `@app/domain`." },
  ],
  "apps/web": [
    {
      regex: "^@app/(?!domain/|form$)",
      message: "Move what the web app shares into `@app/domain`.",
    },
  ],
}

export const imports: ConfigArray = [
  {
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts", ".tsx"],
      "import-x/resolver-next": [createTypeScriptImportResolver()],
    },
    rules: {
      "no-restricted-imports": ["error", { patterns: everywhere }],
      "import-x/no-cycle": ["error", { ignoreExternal: true }],
      "import-x/no-self-import": "error",
      "import-x/no-relative-packages": "error",
    },
  },
  ...Object.entries(directions).map(([folder, patterns]): ConfigArray[number] => ({
    files: [`${folder}/**/*.{ts,tsx}`],
    rules: { "no-restricted-imports": ["error", { patterns: [...everywhere, ...patterns] }] },
  })),
]
