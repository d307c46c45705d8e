import { FileSystem } from "@effect/platform"
import { NodeContext } from "@effect/platform-node"
import { expect, layer } from "@effect/vitest"
import { Boolean, ConfigProvider, Effect, Option } from "effect"
import { basename, delimiter, dirname, join } from "node:path"
import { chooseBuild } from "./builds.ts"

/** A folder whose programs only say their version. */
const folderOf = Effect.fnUntraced(function* (version: string, server?: string) {
  const fs = yield* FileSystem.FileSystem
  const folder = yield* fs.makeTempDirectoryScoped()
  yield* Effect.forEach(["initdb", "pg_ctl", server ?? "postgres"], (name) =>
    fs.writeFileString(join(folder, name), `#!/bin/sh\necho "${name} (PostgreSQL) ${version}"`, {
      mode: 0o755,
    }),
  )
  return folder
})

const serverIn = (home: string) =>
  Boolean.match(home.startsWith("/Program Files"), {
    onTrue: () => "postgres.exe",
    onFalse: () => "postgres",
  })

const debian = (...majors: Array<string>) => majors.map((major) => `/usr/lib/postgresql/${major}`)

interface Machine {
  readonly named?: string
  readonly path?: ReadonlyArray<string>
  /** Folders that hold a `bin`, and end in their version. */
  readonly installed?: ReadonlyArray<string>
  readonly data?: number
}

/** The choice on a machine that has these versions, and the npm copy. */
const choiceOn = Effect.fnUntraced(function* ({ named, path = [], installed = [], data }: Machine) {
  const fs = yield* FileSystem.FileSystem
  const folder = yield* Effect.transposeMapOption(Option.fromNullable(named), folderOf)
  const settings = {
    POSTGRES_BIN: Option.getOrElse(folder, () => ""),
    PATH: ["/nowhere", ...(yield* Effect.forEach(path, (it) => folderOf(it)))].join(delimiter),
    ProgramFiles: "/Program Files",
  }
  const packaged = yield* Effect.forEach(installed, (home) =>
    folderOf(home.replace(/^\D+/, ""), serverIn(home)).pipe(
      Effect.map((bin) => [`${home}/bin`, bin] as const),
    ),
  )
  const inMachine = (file: string) =>
    packaged.reduce((it, [from, to]) => it.replace(from, to), file)

  return yield* chooseBuild({}, Option.fromNullable(data)).pipe(
    Effect.match({ onSuccess: (it) => `${it.major} ${it.source}`, onFailure: (it) => it.message }),
    Effect.withConfigProvider(ConfigProvider.fromJson(settings)),
    Effect.provideService(FileSystem.FileSystem, {
      ...fs,
      readDirectory: (root) =>
        Effect.succeed(installed.filter((it) => dirname(it) === root).map((it) => basename(it))),
      realPath: (file) => fs.realPath(inMachine(file)),
    }),
  )
})

layer(NodeContext.layer)("the embedded database", (it) => {
  it.scoped.each<[Machine, string]>([
    [{ named: "15.2", path: ["17.1"], installed: debian("16") }, "15 POSTGRES_BIN"],
    [{ path: ["14.9", "15.2", "17.1"], installed: debian("16") }, "15 PATH"],
    [{ path: ["14.9"], installed: debian("9.6", "15", "19beta1", "16") }, "19 Debian's folder"],
    [{ installed: debian("14") }, "18 npm"],
    [
      { installed: ["/opt/homebrew/opt/postgresql@15", "/opt/homebrew/opt/postgresql@17"] },
      "17 Homebrew",
    ],
    [{ installed: ["/usr/local/opt/postgresql@16", "/usr/local/opt/libpq@17"] }, "16 Homebrew"],
    [{ installed: ["/Applications/Postgres.app/Contents/Versions/17"] }, "17 Postgres.app"],
    [{ installed: ["/Program Files/PostgreSQL/16"] }, "16 Program Files"],
    [{ named: "15.2", path: ["17.1", "18.1"], data: 18 }, "18 PATH"],
    [{ named: "15.2", installed: debian("17"), data: 18 }, "18 npm"],
    [{ path: ["17.1"], data: 16 }, "Postgres 16, which wrote the data in DATA_DIR, is needed"],
    [{ named: "14.9" }, "The setting POSTGRES_BIN is wrong: it names Postgres 14.9"],
    [{ named: "broken", path: ["17.1"] }, "The setting POSTGRES_BIN is wrong: /"],
  ])("chooses its Postgres: %j", ([machine, choice]) =>
    Effect.map(choiceOn(machine), (made) => expect(made).toContain(choice)),
  )
})
