using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

/// <summary>The .NET tool's command: it runs csdoc with the Node that lies beside it.</summary>
internal static class Launcher
{
    private const int CouldNotRun = 2;
    private const int PermissionDenied = 13;

    /// <summary>Linux and macOS agree on these numbers.</summary>
    private static readonly (PosixSignal Signal, int Number)[] Signals =
        [(PosixSignal.SIGHUP, 1), (PosixSignal.SIGINT, 2), (PosixSignal.SIGQUIT, 3), (PosixSignal.SIGTERM, 15)];

    private static int Main(string[] args)
    {
        var node = Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "node.exe" : "node");
        try
        {
            return RunAsAnyUser(node, args);
        }
        catch (Exception error) when (error is Win32Exception or IOException or UnauthorizedAccessException)
        {
            Console.Error.WriteLine(
                $"csdoc: error: The Node in this package cannot run here. Install csdoc with npm instead. {error.Message}");
            return CouldNotRun;
        }
    }

    /// <summary>NuGet lets only the user who installed a file execute it, so another user runs a private copy.</summary>
    private static int RunAsAnyUser(string node, string[] args)
    {
        try
        {
            return Run(node, args);
        }
        catch (Win32Exception error) when (!OperatingSystem.IsWindows() && error.NativeErrorCode == PermissionDenied)
        {
            var folder = Directory.CreateTempSubdirectory("csdoc-");
            try
            {
                var copy = Path.Combine(folder.FullName, "node");
                File.Copy(node, copy);
                File.SetUnixFileMode(copy, UnixFileMode.UserRead | UnixFileMode.UserExecute);
                return Run(copy, args);
            }
            finally
            {
                folder.Delete(recursive: true);
            }
        }
    }

    private static int Run(string node, string[] args)
    {
        var script = Path.Combine(AppContext.BaseDirectory, "app", "dist", "csdoc.js");
        using var process = Process.Start(node, [script, .. args]);
        var handlers = Signals.Select(each => PassOn(each.Signal, each.Number, process.Id)).ToList();
        process.WaitForExit();
        handlers.ForEach(handler => handler.Dispose());
        return process.ExitCode;
    }

    /// <summary>Leaves it to csdoc how to end. Windows itself sends Ctrl-C to every process of the console.</summary>
    private static PosixSignalRegistration PassOn(PosixSignal signal, int number, int processId) =>
        PosixSignalRegistration.Create(signal, context =>
        {
            context.Cancel = true;
            if (!OperatingSystem.IsWindows()) _ = Kill(processId, number);
        });

    [DllImport("libc", EntryPoint = "kill")]
    private static extern int Kill(int processId, int signal);
}
