using System.Runtime.InteropServices;

namespace OgGen.Data;

/// <summary>Writes to a temporary file, but reports a failure under the name that the user gave.</summary>
internal sealed class OutputStream(FileStream file, string name) : ForwardStream
{
    public override bool CanWrite => true;

    public override long Position => file.Position;

    // .NET reports passing a limit on file size as an argument out of range.
    public static bool IsFailure(Exception exception) =>
        exception is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException;

    public static IOException Failure(string name, Exception exception)
    {
        var cause = exception switch
        {
            DirectoryNotFoundException or FileNotFoundException =>
                "its folder does not exist. Create the folder, or choose another",
            UnauthorizedAccessException => "permission is denied. Choose another place, or change the permissions",
            ArgumentOutOfRangeException => "it would pass the limit on the size of a file",

            // On Unix this is the error number, whose text does not name the temporary file.
            { HResult: > 0 } => Marshal.GetPInvokeErrorMessage(exception.HResult),
            _ => exception.Message.TrimEnd('.'),
        };
        return new IOException($"Cannot write {name}: {cause}.", exception);
    }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        try
        {
            file.Write(buffer);
        }
        catch (Exception exception) when (IsFailure(exception))
        {
            throw Failure(name, exception);
        }
    }
}
