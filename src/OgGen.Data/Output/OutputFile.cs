using System.Text;

namespace OgGen.Data;

/// <summary>
/// An output that appears whole or not at all. What is written goes to a temporary file, which takes the target's place on
/// <see cref="Commit"/> and is otherwise removed. Devices and pipes receive their bytes on commit, and symbolic links are
/// followed, so neither is ever replaced.
/// </summary>
public sealed class OutputFile : IDisposable
{
    private readonly string name;
    private readonly TemporaryFile temporary;
    private readonly OutputTarget target;

    private OutputFile(string name, OutputTarget target)
    {
        this.name = name;
        this.target = target;
        var folder = Path.GetDirectoryName(target.FilePath);
        temporary = new TemporaryFile(folder);
        Stream =
            new OutputStream(temporary.Stream, folder is null ? $"a temporary copy of {name} in {Path.GetTempPath()}" : name);
    }

    /// <summary>Where to write. It belongs to this object.</summary>
    public Stream Stream { get; }

    /// <summary>The file behind <see cref="Stream"/>, for a library that must open it by name.</summary>
    internal string TemporaryPath => temporary.Path;

    /// <summary>Starts a file. A missing folder or a lack of permission is reported now, before any work is done.</summary>
    public static OutputFile Create(string path)
    {
        OutputTarget? target = null;
        try
        {
            target = OutputTarget.Open(path);
            return new OutputFile(path, target);
        }
        catch (Exception exception) when (OutputStream.IsFailure(exception))
        {
            target?.Dispose();
            throw OutputStream.Failure(path, exception);
        }
    }

    /// <summary>Holds output back from a stream, such as standard output, until it is complete. The stream stays open.</summary>
    public static OutputFile Create(Stream destination) => new("the output", OutputTarget.Borrow(destination));

    /// <summary>Writes a file whole or not at all.</summary>
    public static void Write(string path, Action<Stream> write)
    {
        ArgumentNullException.ThrowIfNull(write);
        using var file = Create(path);
        write(file.Stream);
        file.Commit();
    }

    /// <summary>Writes a UTF-8 text file whole or not at all.</summary>
    public static void WriteText(string path, string text) => Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    /// <summary>Publishes what was written.</summary>
    public void Commit()
    {
        Stream.Flush();
        try
        {
            target.Receive(temporary);
        }
        catch (Exception exception) when (OutputStream.IsFailure(exception))
        {
            throw OutputStream.Failure(name, exception);
        }
    }

    /// <summary>Discards what was written, unless it was committed.</summary>
    public void Dispose()
    {
        temporary.Dispose();
        target.Dispose();
    }
}
