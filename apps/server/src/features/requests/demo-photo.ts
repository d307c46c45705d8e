/** A small PNG of a meter that reads 04817. */
export const demoPhoto: Buffer = Buffer.from(
  `iVBORw0KGgoAAAANSUhEUgAAAWgAAACMAgMAAAAsKdtmAAAADFBMVEW4xML19vQXIB+0Ixjnn/8lAAAApklEQVR42u3Z
  PQ6DIACAUS+JA0t37+MRHOr9OrcJYiJpmzS1PwTftxHxTRD86TpJkqR/Fj4cGo1+n47ztqkvhudQDOcwFMPxdN12QaPR
  e+m8S1d67JM6ZHparsaCTnMSnW9GN03HJDyl53XOIzqvOzQajUY3RS/nxounDPp4dH5I/cbiQ6PRaHStdPlKekfvOWXQ
  LdA+xqHRNdB+VKHRddCSJEm/7wa29FF8JJn29QAAAABJRU5ErkJggg==`,
  "base64",
)
