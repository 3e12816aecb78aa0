// What a project says of a package that it ships in.

export interface PackageInfo {
  registry: "nuget" | "unity";
  /** Such as `Sky.Dome` or `com.sky.dome`. */
  id: string;
  /** Known only for a package that was packed. */
  version?: string;
  description?: string;
  /** The path of its README, if that can be read. */
  readme?: string;
  /** The folder of a Unity package's own guides. */
  manual?: string;
  /** The IDs of the packages that it depends on, those of the projects that it references included. */
  dependencies: string[];
  /** The files of the projects that it references with `PrivateAssets="all"`, which are no dependencies. */
  privateProjects?: string[];
  /** Set where it has no assembly of its own, and only brings those of the projects that it references. */
  metapackage?: { frameworks: string[] };
}
