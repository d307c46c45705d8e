import { EncryptedColumnsLive } from "../../database/encryption/encrypted-columns.ts"

export const EncryptedSecretsLive = EncryptedColumnsLive("second_steps", [
  "secret",
  "pending_secret",
])
