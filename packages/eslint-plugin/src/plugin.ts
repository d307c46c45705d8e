import { annotatedExports } from "./rules/annotated-exports.ts"
import { noBranching } from "./rules/branching.ts"
import * as data from "./rules/data.ts"
import { noDiscarded } from "./rules/discarded.ts"
import * as effects from "./rules/effects.ts"
import { errorClass, errorStatus } from "./rules/error-class.ts"
import { noCatchAll, noGenericError, taggedErrors } from "./rules/failures.ts"
import { kebabCaseFiles } from "./rules/kebab-case-files.ts"
import { importsGoDown, noFeatureInBase } from "./rules/layout.ts"
import { noNullable } from "./rules/no-nullable.ts"
import { noEffectProvide, noLayerProvide } from "./rules/provide.ts"
import { atomWritesByHook, noAtomInRender, noReactContext } from "./rules/react.ts"
import { visibleRowsOnly } from "./rules/record-reads.ts"
import { recordsByStore } from "./rules/record-writes.ts"
import { serviceClass } from "./rules/service-class.ts"
import { serviceDependencies } from "./rules/service-dependencies.ts"
import { serviceMethods } from "./rules/service-methods.ts"

export const plugin = {
  meta: { name: "@app/eslint-plugin" },
  rules: {
    "service-class": serviceClass,
    "service-dependencies": serviceDependencies,
    "no-layer-provide": noLayerProvide,
    "no-effect-provide": noEffectProvide,
    "service-methods": serviceMethods,
    "tagged-errors": taggedErrors,
    "error-class": errorClass,
    "error-status": errorStatus,
    "no-generic-error": noGenericError,
    "no-catch-all": noCatchAll,
    "no-throw": effects.noThrow,
    "no-try": effects.noTry,
    "no-async": effects.noAsync,
    "no-run": effects.noRun,
    "no-nullable": noNullable,
    "no-get-or-throw": data.noGetOrThrow,
    "no-branching": noBranching,
    "no-discarded": noDiscarded,
    "no-tag-read": data.noTagRead,
    "no-json-parse": data.noJsonParse,
    "no-shapeless-schema": data.noShapelessSchema,
    "no-definite-assignment": data.noDefiniteAssignment,
    "no-console": effects.noConsole,
    "no-process-env": effects.noProcessEnv,
    "redacted-secrets": effects.redactedSecrets,
    "no-date": effects.noDate,
    "no-atom-in-render": noAtomInRender,
    "atom-writes-by-hook": atomWritesByHook,
    "no-react-context": noReactContext,
    "annotated-exports": annotatedExports,
    "kebab-case-files": kebabCaseFiles,
    "no-feature-in-base": noFeatureInBase,
    "imports-go-down": importsGoDown,
    "records-by-store": recordsByStore,
    "visible-rows-only": visibleRowsOnly,
  },
}
