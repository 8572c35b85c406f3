export type Task = () => void

/** A function that does something on its first call alone. */
export const atMostOnce = (task: Task): Task => {
  let isDone = false
  return () => {
    if (isDone) return
    isDone = true
    task()
  }
}
