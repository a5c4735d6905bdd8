using EpiReports.Testing.Database;

[assembly: AssemblyFixture(typeof(TestServerLifetime))]
