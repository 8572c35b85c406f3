/**
 * Replaces a method of an object, given the method that was there. Returns a function that puts that back, unless
 * someone else has replaced it since.
 */
export const replaceMethod = <Method>(
  target: object,
  name: string,
  make: (original: Method) => Method
): (() => void) => {
  const methods = target as Record<string, Method>
  const [original, wasOwn] = [methods[name]!, Object.hasOwn(target, name)]
  const replacement = (methods[name] = make(original))
  return () => {
    if (methods[name] !== replacement) return
    if (wasOwn) methods[name] = original
    else delete methods[name]
  }
}
