import { expect, it } from "@effect/vitest"
import { StoredFileApi } from "./stored-file-api.ts"
import { isImage, pathOfFile, StoredFileId } from "./stored-file.ts"

it("a drawing that can hold a script is no image", () => {
  expect(["image/png", "image/svg+xml"].map((type) => isImage({ type }))).toEqual([true, false])
})

it.prop("a file's path is that of the download route", [StoredFileId], ([id]) => {
  expect(pathOfFile(id)).toBe(StoredFileApi.endpoints.download?.path.replace(":id", id))
})
