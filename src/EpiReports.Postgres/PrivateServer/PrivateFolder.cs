namespace EpiReports.Postgres.PrivateServer;

internal static class PrivateFolder
{
    /// <summary>Makes a folder that only its owner can enter. On Windows it inherits the rights of the user's profile.</summary>
    public static void Create(string path)
    {
        if (OperatingSystem.IsWindows())
        {
            Directory.CreateDirectory(path);
        }
        else
        {
            Directory.CreateDirectory(path, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
        }
    }
}
