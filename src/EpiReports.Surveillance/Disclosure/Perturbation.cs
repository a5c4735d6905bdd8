namespace EpiReports.Surveillance.Disclosure;

/// <summary>
/// The true table with a case added to or taken from a few cells: its last step, and the steps before. A valid one is a table
/// that readers could not rule out once the counts that it changes are hidden.
/// </summary>
/// <param name="Before">Null for the first step.</param>
/// <param name="Cell">The cell of the last step.</param>
/// <param name="Step">1 or −1.</param>
/// <param name="Cost">The cost of all its steps.</param>
internal sealed record Perturbation(Perturbation? Before, int Cell, int Step, Cost Cost)
{
    /// <summary>The same for the same steps in any order.</summary>
    public long Signature { get; } = (Before?.Signature ?? 0) + (Step * Scatter(Cell));

    private static long Scatter(long cell)
    {
        long mixed = unchecked((cell + 1) * 0x2545F4914F6CDD1D);
        return unchecked((mixed ^ (mixed >>> 31)) * 0x5851F42D4C957F2D);
    }
}

/// <summary>What stands against a perturbation.</summary>
/// <param name="Price">The price of hiding the counts that it changes, plus a penalty for each violation.</param>
/// <param name="Violations">The counts that fall to zero, which would show, and the equalities that break.</param>
internal readonly record struct Cost(int Price, int Violations)
{
    public static Cost operator +(Cost left, Cost right) => new(left.Price + right.Price, left.Violations + right.Violations);

    public static Cost operator -(Cost left, Cost right) => new(left.Price - right.Price, left.Violations - right.Violations);
}

/// <summary>How hard a search tries.</summary>
/// <param name="Width">The perturbations carried on at each depth.</param>
/// <param name="Depth">The most cells that change.</param>
/// <param name="Reach">The cells tried under each changed count. Limiting them keeps the work linear in the table's size.</param>
internal readonly record struct SearchEffort(int Width, int Depth, int Reach)
{
    public static SearchEffort Quick => new(Width: 3, Depth: 4, Reach: 64);

    public static SearchEffort Thorough => new(Width: 10, Depth: 6, Reach: 128);
}
