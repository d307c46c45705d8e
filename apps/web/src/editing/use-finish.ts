import { useNavigate, type UseNavigateResult } from "@tanstack/react-router"
import { useToast } from "../ui/toast.tsx"

/** Ends a task: says that it is done, and goes on to another page. */
export const useFinish = (message: string): UseNavigateResult<string> => {
  const toast = useToast()
  const navigate = useNavigate()
  return (destination) => {
    toast(message)
    return navigate(destination)
  }
}

/** Ends a dialog's task: says that it is done, and closes the dialog. */
export const useFinishDialog = (message: string, close: () => void): (() => void) => {
  const toast = useToast()
  return () => {
    toast(message)
    close()
  }
}
