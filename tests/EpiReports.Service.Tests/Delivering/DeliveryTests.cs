using EpiReports.Postgres.Store;
using EpiReports.Service.Tests.Rig;
using EpiReports.Testing.Database;
using MimeKit;

namespace EpiReports.Service.Tests.Delivering;

public class DeliveryTests
{
    private const string Ann = "ann@registry.example";

    [Fact]
    public async Task Mail_waits_for_its_server_and_then_goes_only_when_something_changed()
    {
        await using SmallInstallation site = await SmallInstallation.CreateAsync();
        site.Define("cancer", $"deliver: {{ email: {{ to: [{Ann}], when: changed }} }}");
        using var mail = new MailServer(site);
        await using WorkerProcess worker = await WorkerProcess.StartAsync(site.Program);

        Run first = await site.RunOnWorkerAsync();
        await site.UntilAsync("SELECT bool_or(error LIKE 'Cannot send through%') FROM epireports.deliveries");
        mail.Start();
        await site.UntilAllDeliveredAsync();
        Run unchanged = await site.RunOnWorkerAsync();
        await site.Database.ExecuteAsync("UPDATE cases SET cases = cases + 7 WHERE area = 'South'");
        await site.RunOnWorkerAsync();
        await site.UntilAllDeliveredAsync();

        Assert.Empty(await site.DeliveriesAsync(unchanged.Id));
        Assert.Equal(
            ["Cancer in two areas, 2027-01-05", "Cancer in two areas, 2027-01-05"],
            mail.To(Ann).Select(message => message.Subject));
        Assert.Equal(await site.Runs().ReadFileAsync(first.Id, "cancer.pdf", default), Attachment(mail.To(Ann)[0]));
        Assert.Contains("14 cases", mail.To(Ann)[1].TextBody, StringComparison.Ordinal);
        Assert.DoesNotContain(MailServer.Password, worker.Log, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_folder_that_cannot_be_written_alerts_the_operator_and_is_caught_up_in_the_right_order()
    {
        await using SmallInstallation site = await SmallInstallation.CreateAsync();
        site.Define("cancer", "deliver: { folder: ../published }");
        using var mail = new MailServer(site);
        mail.Start();

        // A file in the folder's place stops even root.
        string obstacle = site.Folder.Write("published", "");
        await using WorkerProcess worker = await WorkerProcess.StartAsync(site.Program);
        Run older = await site.RunOnWorkerAsync();
        await Eventually.TrueAsync(() => mail.To(MailServer.Operator).Count > 0);
        File.Delete(obstacle);
        Run newer = await site.RunOnWorkerAsync();
        await site.UntilAllDeliveredAsync();

        Assert.Equal(RunStatus.Succeeded, older.Status);
        Assert.Equal("EpiReports: cancer is not delivered", Assert.Single(mail.To(MailServer.Operator)).Subject);
        Assert.True(File.Exists(site.Folder.PathOf($"published/cancer/2027-01-05-run-{older.Id}/cancer.pdf")));
        Assert.Equal(
            await site.Runs().ReadFileAsync(newer.Id, "cancer.pdf", default),
            await File.ReadAllBytesAsync(site.Folder.PathOf("published/cancer/latest/cancer.pdf")));
    }

    [Fact]
    public async Task A_bad_query_fails_at_once_and_the_operator_is_told_without_the_value_that_PostgreSQL_quotes()
    {
        await using SmallInstallation site = await SmallInstallation.CreateAsync();
        site.DefineCases("select area, age, year, area::int as cases from cases");
        using var mail = new MailServer(site);
        mail.Start();
        await using WorkerProcess worker = await WorkerProcess.StartAsync(site.Program);

        Run run = await site.RunOnWorkerAsync();
        await site.UntilAllDeliveredAsync();

        MimeMessage alert = Assert.Single(mail.To(MailServer.Operator));
        Assert.Equal((RunStatus.Failed, 1, "EpiReports: cancer failed"), (run.Status, run.Attempts, alert.Subject));
        Assert.Contains("cancer.yaml:4: query 'cases'", alert.TextBody, StringComparison.Ordinal);
        Assert.DoesNotContain("North", alert.TextBody + run.Error + worker.Log, StringComparison.Ordinal);
    }

    private static byte[] Attachment(MimeMessage message)
    {
        using var bytes = new MemoryStream();
        ((MimePart)Assert.Single(message.Attachments)).Content!.DecodeTo(bytes);
        return bytes.ToArray();
    }
}
