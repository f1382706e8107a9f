using IocLink.Core.Formats;
using IocLink.Linking.Metadata;
using IocLink.Tests.Support;

namespace IocLink.Tests.Libraries.Core;

public class StampTests
{
    /// <summary>Assemblies with this text exist in users' packages. Never change it; add a test for each new version.</summary>
    [Fact]
    public void Version_1_is_read()
    {
        var stamp = Stamp.Parse(
            "stamp\t1\ndeclares\t@A\nuses\t@b\nimplements\t@c\nchecked\ttrue\nconstant\tF:Limits.Max\ncontract\t@c\tAB12\tY2RiBgA=\nlater\tunknown\n"
        );

        Assert.Equal(
            ("@A", "@b", "@c", true, "F:Limits.Max"),
            (
                stamp.Declares.Single().Text,
                stamp.Uses.Single().Text,
                stamp.Implements.Single().Text,
                stamp.IsChecked,
                stamp.Constants.Single()
            )
        );
        Assert.False(stamp.IsFullyChecked);
        Assert.Equal([1, 2, 3], stamp.ContractOf(new ModuleName("@C")).Unpack());
    }

    [Theory]
    [InlineData("stamp\t2\n", "newer IocLink")]
    [InlineData("nonsense", "damaged")]
    [InlineData("stamp\t1\ncontract\t@a\n", "damaged")]
    public void What_cannot_be_read_is_refused(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<InvalidDataException>(() => Stamp.Parse(text)).Message);

    [Fact]
    public void A_stamp_lists_the_constants_that_the_code_reads_and_stays_out_of_reference_assemblies()
    {
        var board = new Motherboard("public enum Tier { Free, Gold } public static class Limits { public const int Max = 1, Min = 0; }");
        var user = board.User("public class Use { const int Min = 5; public int M(Tier tier) => tier is Tier.Gold ? Limits.Max : Min; }");

        Assert.Equal(["F:Limits.Max", "F:Tier.Gold"], StampReader.Read(AssemblyImage.Read(user.ToImage())).Constants);
        Assert.True(StampReader.Read(AssemblyImage.Read(user.ToImage(referenceOnly: true))).IsEmpty);
    }
}
