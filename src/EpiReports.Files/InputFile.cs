using EpiReports.Surveillance;

namespace EpiReports.Files;

/// <summary>Opens a file that the user named, or says why it cannot be opened.</summary>
internal static class InputFile
{
    public static FileStream Open(string path)
    {
        try
        {
            // A spreadsheet program on Windows holds its file open for writing.
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string problem = fault switch
            {
                _ when Directory.Exists(path) => "This is a folder. Name a file in it.",
                FileNotFoundException or DirectoryNotFoundException or ArgumentException =>
                    "There is no such file. Check its name.",
                UnauthorizedAccessException => "You may not read this file. Check its permissions.",
                _ => fault.Message,
            };
            throw new BadInputException(path, problem, fault);
        }
    }
}
