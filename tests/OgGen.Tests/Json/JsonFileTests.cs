using System.IO.Compression;
using System.Net;
using System.Net.Sockets;
using System.Text;
using OgGen.Json;
using OgGen.Text;

namespace OgGen.Tests.Json;

public sealed class JsonFileTests
{
    [Fact]
    public void Comments_count_only_outside_strings() =>
        Assert.Equal(
            """{"a": "x\" // y", "b": [1, 2]}""",
            JsonFile.Parse("// one\n{\"a\": \"x\\\" // y\", /* two */ \"b\": [1, // three\n2]}").Root.ToJson());

    [Fact]
    public void Of_two_equal_keys_the_last_counts_with_a_warning()
    {
        var file = JsonFile.Parse("{\"a\": 1,\n \"a\": 2}", "f.json");
        Assert.Equal(2, file.Root["a"]!.Number);
        Assert.StartsWith("f.json:2:2", Assert.Single(file.Warnings));
    }

    [Theory]
    [InlineData("", "f.json:1:1")]
    [InlineData("{\"a\": 1,\r\n}", "comma")]
    [InlineData("{\"a\": NaN}", "f.json:1:7")]
    [InlineData("{\n  'a': 1}", "f.json:2:3")]
    [InlineData("```json\n{}\n```", "backticks")]
    [InlineData("{} /* open", "f.json:1:4")]
    public void What_is_not_JSON_is_refused_at_its_place(string text, string part) =>
        Assert.Contains(part, Assert.Throws<InputException>(() => JsonFile.Parse(text, "f.json")).Message);

    [Fact]
    public void Nesting_is_limited_to_64()
    {
        Assert.Equal(JsonKind.List, JsonFile.Parse(new string('[', 64) + new string(']', 64)).Root.Kind);
        Assert.Contains("limit of 64", Assert.Throws<InputException>(() => JsonFile.Parse(new string('[', 1_000_000))).Message);
    }

    [Fact]
    public void Size_is_limited_after_decompression()
    {
        using var folder = new ScratchFolder();
        using (var gzip = new GZipStream(File.Create(folder.PathOf("big.json.gz")), CompressionLevel.Fastest))
        {
            gzip.Write(Encoding.ASCII.GetBytes(new string(' ', 3 << 20) + "{}"));
        }

        Assert.Equal(JsonKind.Map, JsonFile.Load(folder.PathOf("big.json.gz")).Root.Kind);
        Assert.Contains(
            "limit of 2 MiB",
            Assert.Throws<InputException>(() =>
                JsonFile.Load(folder.PathOf("big.json.gz"), new() { MaxBytes = 2 << 20 })).Message);
    }

    [Theory]
    [InlineData("[", "0,", 16_000_000, "0]", "limit of 16,000,000 values")]
    [InlineData("[", "{\"a\":0},", 1_000_000, "{\"a\":0}]", "limit of 1,000,000 keys")]
    public void A_text_of_too_many_parts_is_refused(string start, string part, int count, string end, string cause) =>
        Assert.Contains(
            cause,
            Assert.Throws<InputException>(() =>
                JsonFile.Parse(new StringBuilder(start).Insert(start.Length, part, count).Append(end).ToString())).Message);

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("latin1")]
    public void A_file_reads_the_same_in_any_encoding(string encoding)
    {
        using var folder = new ScratchFolder();
        File.WriteAllText(folder.PathOf("a.json"), "{\"name\": \"café\"}", Encoding.GetEncoding(encoding));
        Assert.Equal("café", JsonFile.Load(folder.PathOf("a.json")).Root["name"]!.Text);
    }

    [Fact]
    public void An_address_is_fetched() =>
        Assert.Equal(1, Fetch("200 OK\r\nContent-Length: 8\r\n\r\n{\"a\": 1}", new()).Root["a"]!.Number);

    [Theory]
    [InlineData("404 Not Found\r\nContent-Length: 0\r\n\r\n", 30_000, "404")]
    [InlineData("200 OK\r\nContent-Length: 1000\r\n\r\n{}", 30_000, "limit of 16 bytes")]
    [InlineData("200 OK\r\nTransfer-Encoding: chunked\r\n\r\n14\r\n[1,2,3,4,5,6,7,8,90]\r\n", 30_000, "limit of 16 bytes")]
    [InlineData("200 OK\r\nContent-Length: 8\r\n\r\n{", 300, "time-out of 0.3 s")]
    public void A_download_that_fails_or_goes_beyond_a_limit_is_refused(string response, int milliseconds, string part) =>
        Assert.Contains(
            part,
            Assert.Throws<InputException>(() =>
                Fetch(response, new() { MaxBytes = 16, Timeout = TimeSpan.FromMilliseconds(milliseconds) })).Message);

    /// <summary>Loads from a loopback server that sends this and then keeps the connection open.</summary>
    private static JsonFile Fetch(string response, LoadOptions options)
    {
        using var server = new TcpListener(IPAddress.Loopback, 0);
        server.Start();
        _ = Task.Run(async () =>
        {
            using var client = await server.AcceptTcpClientAsync();
            using var request = new StreamReader(client.GetStream());
            while (await request.ReadLineAsync() is { Length: > 0 })
            {
            }

            await client.GetStream().WriteAsync(Encoding.ASCII.GetBytes("HTTP/1.1 " + response));
            await request.ReadToEndAsync();
        });
        return JsonFile.Load($"http://{server.LocalEndpoint}/reform.json", options);
    }
}
