import js from "@eslint/js"
import reactHooks from "eslint-plugin-react-hooks"
import tseslint, { type ConfigArray } from "typescript-eslint"
import { plugin } from "../plugin.ts"

const everyRule = Object.fromEntries(
  Object.keys(plugin.rules).map((name) => [`app/${name}`, "error" as const]),
)

export const conventions = (root: string): ConfigArray => [
  js.configs.recommended,
  ...tseslint.configs.strictTypeChecked,
  {
    plugins: { app: plugin },
    linterOptions: { noInlineConfig: true },
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: root } },
    rules: {
      ...everyRule,
      "app/no-nullable": "off",
      "max-lines": ["error", 200],
      // A generator with no `yield` is how `Effect.fn` takes a plain body.
      "require-yield": "off",
      "@typescript-eslint/ban-ts-comment": ["error", { "ts-expect-error": true }],
      "@typescript-eslint/consistent-type-assertions": ["error", { assertionStyle: "never" }],
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", ignoreRestSiblings: true },
      ],
      "@typescript-eslint/restrict-template-expressions": [
        "error",
        { allowAny: false, allowBoolean: false, allowNullish: false, allowRegExp: false },
      ],
    },
  },
  {
    files: ["packages/domain/src/**/*.ts"],
    ignores: ["**/*.test.ts", "**/*.test-d.ts"],
    rules: { "app/no-nullable": "error" },
  },
  {
    files: ["**/*.tsx", "{apps/web,packages/form}/src/**/*.ts"],
    plugins: { "react-hooks": { rules: reactHooks.rules } },
    rules: reactHooks.configs.flat.recommended.rules,
  },
]
