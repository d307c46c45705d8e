import { ConfigError, ConfigProvider, Effect } from "effect"

/**
 * The environment, with values for what it leaves unset. `ConfigProvider.orElse` won't do: it
 * would also replace a mistyped setting, in silence.
 */
export const environmentOr = (defaults: Record<string, string>): ConfigProvider.ConfigProvider => {
  const environment = ConfigProvider.fromEnv().flattened
  const fallback = ConfigProvider.fromMap(new Map(Object.entries(defaults)), { pathDelim: "_" })
  const flat = ConfigProvider.makeFlat({
    patch: environment.patch,
    enumerateChildren: (path) => environment.enumerateChildren(path),
    load: (path, config, split) =>
      Effect.catchIf(environment.load(path, config, split), ConfigError.isMissingDataOnly, () =>
        fallback.flattened.load(path, config, split),
      ),
  })
  return ConfigProvider.fromFlat(flat)
}
