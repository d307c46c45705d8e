import { maxFileBytes } from "@app/domain/imports/import"
import { expect, layer } from "@effect/vitest"
import { Effect } from "effect"
import { AppTest } from "../testing/app-test.ts"
import { signInAs } from "../testing/clients.ts"
import { unique } from "../testing/sample.ts"
import { upload } from "./testing/importing.ts"

layer(AppTest, { excludeTestServices: true })("the routes of imports", (it) => {
  it.scoped("refuse what they don't know, and a file that is too large", () =>
    Effect.gen(function* () {
      const clerk = yield* signInAs("clerk")
      const responses = yield* Effect.all([
        upload(clerk, "/api/imports/preview?into=_nothing", Buffer.from("a,b")),
        upload(clerk, "/api/imports?into=_nothing", Buffer.from("a,b")),
        clerk.http.get("/api/imports/sample.csv?into=_nothing"),
        clerk.http.get("/api/_nothing.csv"),
        clerk.http.get(`/api/imports/${unique()}/skipped.csv`),
        upload(clerk, "/api/imports", Buffer.alloc(maxFileBytes + 1)),
      ])
      expect(responses.map(({ status }) => status)).toEqual([400, 400, 400, 404, 404, 413])
    }),
  )
})
