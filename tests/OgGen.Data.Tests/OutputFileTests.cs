namespace OgGen.Data.Tests;

public sealed class OutputFileTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_failure_leaves_the_old_file_and_nothing_else()
    {
        var path = folder.Write("out.csv", "old");

        Assert.Throws<OperationCanceledException>(() => OutputFile.Write(path, stream =>
        {
            stream.Write("new"u8);
            throw new OperationCanceledException();
        }));

        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Root))));
    }

    [Fact]
    public void A_stream_gets_nothing_before_the_commit()
    {
        using var destination = new MemoryStream();
        using var output = OutputFile.Create(destination);

        output.Stream.Write("all"u8);
        Assert.Equal(0, destination.Length);
        output.Commit();

        Assert.Equal("all"u8, destination.ToArray());
    }

    [Fact]
    public void A_missing_folder_is_named_at_once()
    {
        var path = folder.PathOf("missing/out.csv");

        Assert.StartsWith(
            $"Cannot write {path}: its folder",
            Assert.Throws<IOException>(() => OutputFile.Create(path)).Message,
            StringComparison.Ordinal);
    }

    [UnixFact]
    [System.Runtime.Versioning.UnsupportedOSPlatform("windows")]
    public void A_link_is_followed_and_the_permissions_stay()
    {
        var path = folder.Write("private.csv", "");
        File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.UserWrite);
        var link = File.CreateSymbolicLink(folder.PathOf("link.csv"), "private.csv").FullName;

        OutputFile.WriteText(link, "new");

        Assert.Equal(("private.csv", "new"), (new FileInfo(link).LinkTarget, File.ReadAllText(path)));
        Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(path));
    }

    [UnixFact]
    public void A_device_is_written_to_and_never_replaced()
    {
        using var target = OutputTarget.Open("/dev/null");

        Assert.Null(target.FilePath);
    }

    [Theory]
    [InlineData("/dev/null", true)]
    [InlineData(@"\\.\NUL", true)]
    [InlineData("/dev/shm/out.csv", false)]
    [InlineData("/devices/null", false)]
    public void A_device_is_known_by_its_place(string path, bool isDevice) => Assert.Equal(isDevice, OutputTarget.IsDevice(path));

    // On macOS the lock of flock, which .NET holds, shuts out the locks of fcntl, which SQLite would take.
    [LinuxFact]
    public void A_database_is_written_without_a_second_lock_on_its_file()
    {
        var locks = new List<string>();
        IEnumerable<(string, Table)> Tables()
        {
            yield return ("first", new Table(new TableColumn("id", [1])));
            locks.AddRange(Directory.GetFiles("/proc/self/fd")
                .Where(open => new FileInfo(open).LinkTarget?.StartsWith(folder.Root, StringComparison.Ordinal) == true)
                .SelectMany(open => File.ReadLines(open.Replace("/fd/", "/fdinfo/", StringComparison.Ordinal)))
                .Where(line => line.StartsWith("lock:", StringComparison.Ordinal)));
        }

        SqliteFile.Write(folder.PathOf("out.db"), Tables());

        Assert.Contains("FLOCK", Assert.Single(locks), StringComparison.Ordinal);
    }

    [UnixFact]
    public async Task A_named_pipe_receives_the_output()
    {
        var pipe = folder.PathOf("pipe");
        using var making = System.Diagnostics.Process.Start("mkfifo", [pipe]);
        await making.WaitForExitAsync();
        var reading = Task.Run(() => File.ReadAllText(pipe));

        OutputFile.WriteText(pipe, "through");

        Assert.Equal("through", await reading.WaitAsync(TimeSpan.FromSeconds(30)));
        Assert.Equal(0, new FileInfo(pipe).Length);
    }

    private sealed class LinuxFactAttribute : FactAttribute
    {
        public LinuxFactAttribute() => Skip = OperatingSystem.IsLinux() ? null : "Needs Linux's list of locks.";
    }

    private sealed class UnixFactAttribute : FactAttribute
    {
        public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "Needs a Unix file system." : null;
    }
}
