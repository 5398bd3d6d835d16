import { InputError } from "./input-error";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EISDIR: "this is a folder, not a file",
  ENOTDIR: "part of this path is a file, not a folder",
  EEXIST: "part of this path is a file, not a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EBUSY: "another program has it open",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  ENAMETOOLONG: "the name is too long",
  ELOOP: "its links go round in a circle",
};

/** Puts an error of the file system in plain words. Any other error is returned as it is. */
export function fileError(error: unknown, file: string): unknown {
  const { code, syscall, message } = (error ?? {}) as NodeJS.ErrnoException;
  if (code === undefined || syscall === undefined) return error;
  return new InputError(CAUSES[code] ?? message, { file });
}
