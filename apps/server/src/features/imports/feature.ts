import { HttpApi, HttpApiBuilder, HttpApiGroup } from "@effect/platform"
import { Effect, identity, Layer } from "effect"
import type { Feature } from "../../feature.ts"
import { PersonRepo } from "../persons/person-repo.ts"
import { PersonSearchRepo } from "../persons/person-search-repo.ts"
import { ServiceAccountRepo } from "../service-accounts/service-account-repo.ts"
import { ExportRepo } from "./export-repo.ts"
import { MatchRepo } from "./match-repo.ts"
import { imports } from "./migrations/0006-imports.ts"
import { importLayouts } from "./migrations/20261223060000-import-layouts.ts"
import { moveImports } from "./migrations/20261224204712-move-imports.ts"
import { personExporters } from "./person-exporters.ts"
import { personImporter } from "./person-importer.ts"

// The base answers every route of `ImportApi`, so that group has no handler of its own.
const ImportApiLive = HttpApiBuilder.group(
  HttpApi.make("app").add(HttpApiGroup.make("imports")),
  "imports",
  identity,
)

export const importFeature = {
  migrations: {
    "0006_imports": imports,
    "20261223060000_import_layouts": importLayouts,
    "20261224204712_move_imports": moveImports,
  },
  layer: Layer.mergeAll(
    ImportApiLive,
    MatchRepo.Default,
    ExportRepo.Default,
    PersonRepo.Default,
    PersonSearchRepo.Default,
    ServiceAccountRepo.Default,
  ),
  csv: Effect.all({ importer: personImporter, exporters: personExporters }),
  demo: Effect.void,
} satisfies Feature
