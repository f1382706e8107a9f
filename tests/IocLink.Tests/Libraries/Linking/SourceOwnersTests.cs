using IocLink.Core.Formats;
using IocLink.Linking.Declaring;
using IocLink.Tests.Support;

namespace IocLink.Tests.Libraries.Linking;

public class SourceOwnersTests
{
    [Theory]
    [InlineData("Card/Deep/Pay.cs", "a plugin's source")]
    [InlineData("Card/pay.abstract.cs", "only a declaration")]
    [InlineData("Board/Contracts/Pay.cs", "only a declaration")]
    [InlineData("shared/Pay.cs", "only a declaration")]
    [InlineData("Card/obj/Debug/AssemblyInfo.cs", "dropped")]
    public void A_named_contract_is(string path, string verdict)
    {
        using var folder = new TempFolder();
        var board = Path.GetFullPath(folder.Write("Board/Board.csproj", ""));
        folder.Write("Card/Card.csproj", "");
        var file = new ContractFile(Path.GetFullPath(folder.Write(path, "")), new ModuleName("@pay"));

        var sorted = new SourceOwners(board).Sort([file]).Select(kept => kept.IsPluginSource ? "a plugin's source" : "only a declaration");

        Assert.Equal(verdict, sorted.SingleOrDefault("dropped"));
    }
}
