/** A list that a feature must join. `entry` goes right after what `after` matches. */
export interface Wire {
  readonly path: string
  readonly after: RegExp
  readonly entry: string
  readonly imports: ReadonlyArray<{ readonly name: string; readonly from: string }>
}

export const migrationsFolder = "apps/server/src/database/migrations"

export const wiring: ReadonlyArray<Wire> = [
  {
    path: "packages/domain/src/app-rpcs.ts",
    after: /RpcGroup\.make\(\)(\s*\.merge\(\w+\))*/,
    entry: ".merge({{Entity}}Rpcs)",
    imports: [{ name: "{{Entity}}Rpcs", from: "./{{folder}}/{{file}}-rpcs.ts" }],
  },
  {
    path: "packages/domain/src/changes/topic.ts",
    after: /Topic = Schema\.Literal\([^)]*"/,
    entry: `, "{{entities}}"`,
    imports: [],
  },
  {
    path: `${migrationsFolder}/migrations.ts`,
    after: /const migrations\b[^{]*\{[^}]*/,
    entry: `"{{number}}_{{table}}": {{entities}},\n`,
    imports: [{ name: "{{entities}}", from: "./{{number}}-{{folder}}.ts" }],
  },
  {
    path: "apps/server/src/app.ts",
    after: /const HandlersLive = Layer\.mergeAll\([^)]*\w/,
    entry: ", {{Entity}}HandlersLive",
    imports: [{ name: "{{Entity}}HandlersLive", from: "./{{folder}}/{{file}}-handlers.ts" }],
  },
  {
    path: "apps/server/src/auth/access.test.ts",
    after: /const rpcs\b[^{]*\{[^}]*/,
    entry: `"{{entity}}.get": "viewer", "{{entity}}.list": "viewer", "{{entity}}.create": "clerk",
      "{{entity}}.update": "clerk", "{{entity}}.delete": "admin",\n`,
    imports: [],
  },
  {
    path: "apps/web/src/router.tsx",
    after: /rootRoute\.addChildren\(\[[^\]]*\w/,
    entry: ", ...{{entity}}Routes",
    imports: [{ name: "{{entity}}Routes", from: "./{{folder}}/{{file}}-routes.tsx" }],
  },
  {
    path: "apps/web/src/navigation.ts",
    after: /(?=\{\s*to: "\/staff")/,
    entry: `{ to: "/{{folder}}", label: "{{Labels}}", icon: {{entity}}Icon, permission: "read" },\n`,
    imports: [{ name: "{{entity}}Icon", from: "./{{folder}}/{{file}}-labels.ts" }],
  },
]
