using EpiReports.Postgres.Connections;
using EpiReports.Surveillance;
using EpiReports.Testing.Database;
using Npgsql;

namespace EpiReports.Postgres.Tests.Connections;

public class DatabaseAddressTests
{
    [Theory]
    [InlineData("postgres://ann:secret@db.example:6432/registry", "db.example", 6432, "ann", "secret")]
    [InlineData("postgresql://ann:s%40c%3Bret@db.example/registry", "db.example", 5432, "ann", "s@c;ret")]
    [InlineData("postgres://ann:s@c/r#e?t@db.example/registry", "db.example", 5432, "ann", "s@c/r#e?t")]
    [InlineData("postgres://ann@[::1]:6432/registry", "::1", 6432, "ann", null)]
    [InlineData("postgres:///registry?host=/run/postgresql&user=ann@work&port=6432", "/run/postgresql", 6432, "ann@work", null)]
    [InlineData("postgres://ann@%2Frun%2Fpostgresql/registry", "/run/postgresql", 5432, "ann", null)]
    [InlineData(" Host=db.example;Database=registry;Username=ann;Password=secret\n", "db.example", 5432, "ann", "secret")]
    public void Urls_and_Npgsql_strings_are_read(string text, string host, int port, string user, string? password)
    {
        var read = new NpgsqlConnectionStringBuilder(DatabaseAddress.Parse("--database", text).ConnectionString);

        Assert.Equal(
            (host, port, "registry", user, password), (read.Host, read.Port, read.Database, read.Username, read.Password));
    }

    [Fact]
    public void Parameters_have_the_names_of_libpq()
    {
        const string Url = "postgres://db.example/registry?sslmode=verify-full&sslrootcert=ca.pem&connect_timeout=3";

        var read = new NpgsqlConnectionStringBuilder(DatabaseAddress.Parse("--database", Url).ConnectionString);

        Assert.Equal((SslMode.VerifyFull, "ca.pem", 3), (read.SslMode, read.RootCertificate, read.Timeout));
    }

    [Theory]
    [InlineData("postgres://ann:hunter2/registry")]
    [InlineData("postgres://ann:hunter2@db.example:99999/registry")]
    [InlineData("postgres://ann:hunter2@db.example/registry?hunter2")]
    [InlineData("mysql://ann:hunter2@db.example/registry")]
    [InlineData("Host=db.example;Password=a;hunter2=b")]
    [InlineData("host=db.example password=hunter2")]
    [InlineData("Password=hunter2")]
    public void A_mistyped_address_is_refused_without_repeating_it(string text)
    {
        var refusal = Assert.Throws<BadInputException>(() => DatabaseAddress.Parse("--source", text));

        Assert.Equal("--source", refusal.Place);
        Assert.DoesNotContain("hunter2", refusal.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_refused_connection_names_the_database_and_not_the_password()
    {
        await using TestDatabase database = await TestDatabase.CreateAsync();
        var wrong = new NpgsqlConnectionStringBuilder(database.ConnectionString) { Username = "stranger", Password = "hunter2" };
        await using NpgsqlDataSource source = DatabaseAddress.Parse("--source", wrong.ConnectionString).CreateDataSource();

        var failure = await Assert.ThrowsAsync<WorkFailedException>(() => source.ConnectAsync(CancellationToken.None));

        Assert.Contains(wrong.Database!, failure.Message, StringComparison.Ordinal);
        Assert.DoesNotContain("hunter2", failure.ToString(), StringComparison.Ordinal);
    }
}
