import { expect, it } from "@effect/vitest"
import { allMigrations } from "../../../app-parts.ts"

// Release 1 stored no checksums, so its databases can't tell that one of these was edited.
const released = {
  "0001_changes": "5b4e0b07fc347442fcddc2608774af9d7d44aba64c591148f4467cdfa11af9d2",
  "0002_staff": "84f358b5dfaa27e0d6372bac1b826f90185348c6bee886d0925c1c75deda7c17",
  "0003_persons": "7b132da58876febfae7c4956879302558387fa5fc9a652724af0e982769dfd81",
  "0004_service_accounts": "cc8f8421d5d91b660480fdfd248532d1c9ff4df0e507729a0b44d1a5a94c2c3e",
  "0005_history": "e10695f49291afcbc33d6120d63024ffe3b3c9b22f651d0ec746907852bc3e1a",
  "0006_imports": "6e402cd803535f376d116ec2c4e0305ffd5e636494bc69f5e98992b130869d6f",
}

it.each(Object.entries(released))("the SQL of %s is as it was released", (name, checksum) => {
  expect(allMigrations[name]?.checksum).toBe(checksum)
})
