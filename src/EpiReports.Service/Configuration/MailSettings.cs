using System.Net;
using System.Net.Mail;
using EpiReports.Surveillance;

namespace EpiReports.Service.Configuration;

internal enum MailSecurity
{
    /// <summary>The connection is upgraded before anything is sent, and fails if it cannot be.</summary>
    StartTls,

    Tls,
    None,
}

/// <summary>How mail is sent. It is no record, so that printing it cannot show the password.</summary>
internal sealed class MailSettings
{
    public const string HostVariable = "EPIREPORTS_SMTP_HOST";

    private const string SecurityVariable = "EPIREPORTS_SMTP_SECURITY";
    private const string FromVariable = "EPIREPORTS_MAIL_FROM";
    private const string OperatorVariable = "EPIREPORTS_MAIL_OPERATOR";
    private const int TlsPort = 465;
    private const int SubmissionPort = 587;

    private MailSettings(string host)
    {
        bool local = host == "localhost" || (IPAddress.TryParse(host, out IPAddress? address) && IPAddress.IsLoopback(address));
        Host = host;
        Port = Variable.Whole("EPIREPORTS_SMTP_PORT", most: ushort.MaxValue) ?? SubmissionPort;
        Security = ReadSecurity() ?? (Port == TlsPort ? MailSecurity.Tls : MailSecurity.StartTls);
        if (Variable.Text("EPIREPORTS_SMTP_USER") is { } user)
        {
            Login = Security != MailSecurity.None || local
                ? new NetworkCredential(user, Variable.Text("EPIREPORTS_SMTP_PASSWORD"))
                : throw new BadInputException(
                    SecurityVariable, "The password would cross the network in the clear. Use starttls or tls.");
        }

        From = Checked(FromVariable, Variable.Text(FromVariable) ?? "");
        Operators = [.. ListIn(OperatorVariable).Select(text => Checked(OperatorVariable, text))];
    }

    public string Host { get; }

    public int Port { get; }

    public MailSecurity Security { get; }

    public NetworkCredential? Login { get; }

    public string From { get; }

    /// <summary>Who is told of failures.</summary>
    public IReadOnlyList<string> Operators { get; }

    /// <summary>Null where no mail server is set.</summary>
    public static MailSettings? FromEnvironment()
    {
        if (Variable.Text(HostVariable) is { } host)
        {
            return new MailSettings(host.Trim());
        }

        return Variable.Text(OperatorVariable) is null
            ? null
            : throw new BadInputException(OperatorVariable, $"There is no mail server to send through. Set {HostVariable}.");
    }

    private static MailSecurity? ReadSecurity() => Variable.Text(SecurityVariable)?.Trim().ToLowerInvariant() switch
    {
        null => null,
        "starttls" => MailSecurity.StartTls,
        "tls" => MailSecurity.Tls,
        "none" => MailSecurity.None,
        string other => throw new BadInputException(SecurityVariable, $"'{other}' is unknown. Use starttls, tls or none."),
    };

    private static string[] ListIn(string variable) =>
        (Variable.Text(variable) ?? "").Split([',', ';'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    private static string Checked(string variable, string address) => MailAddress.TryCreate(address, out _)
        ? address
        : throw new BadInputException(variable, $"'{address}' is no mail address. Give one such as reports@registry.example.");
}
