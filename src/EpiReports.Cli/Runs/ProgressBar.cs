using EpiReports.Service.Pipeline;

namespace EpiReports.Cli.Runs;

/// <summary>One line on standard error that is redrawn in place, and wiped at the end. It draws on a terminal only.</summary>
internal sealed class ProgressBar : IDisposable
{
    private const int Cells = 25;
    private const int Width = 60;

    private RunProgress? drawn;

    /// <summary>Draws a run's progress, and prints its warnings on lines of their own.</summary>
    public RunListener Listener => new() { Progress = Draw, Warning = Warn };

    public void Dispose() => Wipe();

    private void Draw(RunProgress progress)
    {
        if (!Console.IsErrorRedirected && progress != drawn)
        {
            string bar = new string('#', progress.Percent * Cells / 100).PadRight(Cells, '.');
            Console.Error.Write($"\r[{bar}] {progress.Percent,2}% {progress.Stage}".PadRight(Width));
            drawn = progress;
        }
    }

    private void Warn(string warning)
    {
        Wipe();
        RunOutput.Note(warning);
    }

    private void Wipe()
    {
        if (drawn is not null)
        {
            Console.Error.Write($"\r{new string(' ', Width)}\r");
            drawn = null;
        }
    }
}
