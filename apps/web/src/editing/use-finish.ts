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
