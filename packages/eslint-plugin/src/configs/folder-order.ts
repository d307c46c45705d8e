const folders = (names: string) => names.split(" ")

/** The base's folders, lowest last. Imports only go down, except in tests and `testing/`. */
export const folderOrder: Readonly<Record<string, ReadonlyArray<string>>> = {
  "packages/domain/src": folders(
    "files imports password-links mail jobs history changes health staff auth calls search values",
  ),
  "apps/server/src": folders(
    "start-up demo files imports password-links mail jobs staff history records search changes auth calendar http database telemetry",
  ),
  "apps/web/src": folders(
    "gallery files imports password-links jobs records staff mail history shell auth editing reading changes api ui",
  ),
}
