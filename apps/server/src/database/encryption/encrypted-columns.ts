import { Effect, Layer } from "effect"
import { KeyChangeService } from "./key-change-service.ts"

/**
 * At each start, encrypts what these text columns hold in clear or under the old key, and stops the
 * start if a key is missing. When their key is lost, the rows are deleted.
 */
export const EncryptedColumnsLive = (table: string, columns: ReadonlyArray<string>) =>
  Layer.effectDiscard(
    Effect.forEach(columns, (column) => KeyChangeService.bringUpToDate(table, column)),
  ).pipe(Layer.provide(KeyChangeService.Default))
