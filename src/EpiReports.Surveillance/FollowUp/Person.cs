namespace EpiReports.Surveillance.FollowUp;

/// <summary>One person's follow-up, with times on the <see cref="Timeline"/>.</summary>
/// <param name="Birth">When age 0 starts.</param>
/// <param name="Entry">When follow-up starts.</param>
/// <param name="Exit">When follow-up ends.</param>
/// <param name="Event">Whether it ends with the event under study.</param>
public readonly record struct Person(long Birth, long Entry, long Exit, bool Event)
{
    /// <summary>Why these times cannot be right, or null if they can.</summary>
    public string? Fault => this switch
    {
        _ when Exit < Entry => "exit is before entry",
        _ when Entry < Birth => "entry is before birth",
        _ => null,
    };
}
