package dev.propwire.blackbox;

import static dev.propwire.annotations.Naming.SNAKE_CASE;

import dev.propwire.annotations.Property;
import dev.propwire.annotations.PropertyClass;
import java.util.List;
import java.util.Map;

/** All of twitter.json. */
@PropertyClass(naming = SNAKE_CASE)
record Twitter(List<Status> statuses, Search searchMetadata) {
  @PropertyClass(naming = SNAKE_CASE)
  record Status(
      Metadata metadata,
      String createdAt,
      long id,
      String idStr,
      String text,
      String source,
      boolean truncated,
      Long inReplyToStatusId,
      String inReplyToStatusIdStr,
      Long inReplyToUserId,
      String inReplyToUserIdStr,
      String inReplyToScreenName,
      User user,
      Object geo,
      Object coordinates,
      Object place,
      Object contributors,
      Status retweetedStatus,
      int retweetCount,
      int favoriteCount,
      Entities entities,
      boolean favorited,
      boolean retweeted,
      Boolean possiblySensitive,
      String lang) {}

  @PropertyClass(naming = SNAKE_CASE)
  record Metadata(String resultType, String isoLanguageCode) {}

  @PropertyClass(naming = SNAKE_CASE)
  record User(
      long id,
      String idStr,
      String name,
      String screenName,
      String location,
      String description,
      String url,
      UserEntities entities,
      @Property(name = "protected") boolean isProtected,
      int followersCount,
      int friendsCount,
      int listedCount,
      String createdAt,
      int favouritesCount,
      Integer utcOffset,
      String timeZone,
      boolean geoEnabled,
      boolean verified,
      int statusesCount,
      String lang,
      boolean contributorsEnabled,
      boolean isTranslator,
      boolean isTranslationEnabled,
      String profileBackgroundColor,
      String profileBackgroundImageUrl,
      String profileBackgroundImageUrlHttps,
      boolean profileBackgroundTile,
      String profileImageUrl,
      String profileImageUrlHttps,
      String profileBannerUrl,
      String profileLinkColor,
      String profileSidebarBorderColor,
      String profileSidebarFillColor,
      String profileTextColor,
      boolean profileUseBackgroundImage,
      boolean defaultProfile,
      boolean defaultProfileImage,
      boolean following,
      boolean followRequestSent,
      boolean notifications) {}

  @PropertyClass
  record UserEntities(Urls url, Urls description) {}

  @PropertyClass
  record Urls(List<Url> urls) {}

  @PropertyClass(naming = SNAKE_CASE)
  record Url(String url, String expandedUrl, String displayUrl, List<Integer> indices) {}

  @PropertyClass(naming = SNAKE_CASE)
  record Entities(
      List<Tag> hashtags,
      List<Tag> symbols,
      List<Url> urls,
      List<Mention> userMentions,
      List<Media> media) {}

  @PropertyClass
  record Tag(String text, List<Integer> indices) {}

  @PropertyClass(naming = SNAKE_CASE)
  record Mention(String screenName, String name, long id, String idStr, List<Integer> indices) {}

  @PropertyClass(naming = SNAKE_CASE)
  record Media(
      long id,
      String idStr,
      List<Integer> indices,
      String mediaUrl,
      String mediaUrlHttps,
      String url,
      String displayUrl,
      String expandedUrl,
      String type,
      Map<String, Scale> sizes,
      Long sourceStatusId,
      String sourceStatusIdStr) {}

  @PropertyClass
  record Scale(int w, int h, String resize) {}

  @PropertyClass(naming = SNAKE_CASE)
  record Search(
      double completedIn,
      long maxId,
      String maxIdStr,
      String nextResults,
      String query,
      String refreshUrl,
      int count,
      long sinceId,
      String sinceIdStr) {}
}
