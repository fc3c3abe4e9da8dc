<?php
/**
 * Plugin Name: Game Elements
 * Description: Write a 2D game as HTML in any post. Lets authors use the game tags, and loads the script where there is a game.
 * Version: %VERSION%
 * Requires at least: 6.1
 * Requires PHP: 7.4
 * License: MIT
 * Update URI: false
 */

namespace GameElements;

defined( 'ABSPATH' ) || exit;

const HANDLE = 'game-elements';
/** Changes with the script, so that no cache keeps an old one. */
const BUILD = '%BUILD%';

add_filter( 'wp_kses_allowed_html', __NAMESPACE__ . '\allow_tags', 10, 2 );
add_filter( 'script_loader_tag', __NAMESPACE__ . '\load_as_module', 10, 2 );
add_filter( 'render_block', __NAMESPACE__ . '\load_script_for' );
// A block theme curls the quotes of the whole page once more.
add_filter( 'no_texturize_tags', fn( $tags ) => array_merge( $tags, array( 'game-canvas' ) ) );
foreach ( array( 'the_content', 'widget_text_content', 'widget_custom_html_content' ) as $game_elements_filter ) {
	// Around all that rewrites text: embeds, paragraphs, curly quotes and shortcodes.
	add_filter( $game_elements_filter, __NAMESPACE__ . '\set_games_aside', 7 );
	add_filter( $game_elements_filter, __NAMESPACE__ . '\put_games_back', 99 );
}

/** In posts only: comments keep their own short list. */
function allow_tags( $allowed, $context ) {
	static $tags;
	if ( 'post' !== $context ) {
		return $allowed;
	}
	$tags ??= require __DIR__ . '/allowed-tags.php';
	foreach ( $allowed as $tag => $attributes ) {
		if ( is_array( $attributes ) ) {
			$allowed[ $tag ]['slot'] = array( 'values' => array( 'hud' ) );
		}
	}
	foreach ( $tags as $tag => $attributes ) {
		$allowed[ $tag ] = array_fill_keys( $attributes, true );
	}
	return $allowed;
}

function load_script_for( $content ) {
	if ( is_string( $content ) && false !== stripos( $content, '<game-canvas' ) ) {
		wp_enqueue_script( HANDLE, plugins_url( 'dist/game-elements.js', __FILE__ ), array(), BUILD, true );
	}
	return $content;
}

function load_as_module( $tag, $handle ) {
	return HANDLE === $handle ? preg_replace( '/<script(\s+type=\S+)?(?=\s[^>]*src=)/', '<script type="module"', $tag ) : $tag;
}

/** The games that are set aside, by the markup that stands in for each. */
function &games_aside() {
	static $games = array();
	return $games;
}

/** At a blank line, or at a block in the HUD, wpautop would end its paragraph and with that the game. */
function set_games_aside( $content ) {
	$games = &games_aside();
	$from  = 0;
	while ( is_string( $content ) && false !== ( $start = stripos( $content, '<game-canvas', $from ) ) ) {
		$end = stripos( $content, '</game-canvas>', $start );
		if ( false === $end ) {
			break;
		}
		$length = $end + strlen( '</game-canvas>' ) - $start;
		// Random, so that no author can write one and have a game put where KSES has not seen it.
		$stand_in           = '<div data-game="' . bin2hex( random_bytes( 12 ) ) . '"></div>';
		$games[ $stand_in ] = substr( $content, $start, $length );
		$content            = substr_replace( $content, $stand_in, $start, $length );
		$from               = $start + strlen( $stand_in );
	}
	return $content;
}

function put_games_back( $content ) {
	return is_string( $content ) ? load_script_for( strtr( $content, games_aside() ) ) : $content;
}
