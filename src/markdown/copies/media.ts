// The kinds of file that a page can show, by their extensions.
import { hasExtension } from "../../workspace/files/paths.ts";

const PICTURES = [".apng", ".avif", ".bmp", ".gif", ".ico", ".jpeg", ".jpg", ".png", ".svg", ".webp"];
const VIDEOS = [".m4v", ".mov", ".mp4", ".ogv", ".webm"];
const SOUNDS = [".flac", ".m4a", ".mp3", ".oga", ".ogg", ".wav"];
const SUBTITLES = [".vtt"];

export function isMedia(file: string): boolean {
  return hasExtension(file, ...PICTURES, ...VIDEOS, ...SOUNDS, ...SUBTITLES);
}

export function isVideo(file: string): boolean {
  return hasExtension(file, ...VIDEOS);
}
